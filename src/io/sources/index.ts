export { writeAtPath, writeFile, writeFolder } from './atomic.js';
export { fileSource } from './file.js';
export { folderStore } from './folder.js';
export { httpSource, httpStore } from './http.js';
export { blobSource, bytesSink, bytesSource } from './memory.js';
export { zipSink } from './zip-sink.js';
export { zipStore } from './zip-store.js';
