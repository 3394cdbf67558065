// The parts of the File System Access API that TypeScript's own types lack.

interface Window {
  showDirectoryPicker?(options: {mode: 'readwrite'}): Promise<FileSystemDirectoryHandle>
}

interface FileSystemDirectoryHandle {
  values(): AsyncIterable<FileSystemDirectoryHandle | FileSystemFileHandle>
  queryPermission?(options: {mode: 'read' | 'readwrite'}): Promise<PermissionState>
  requestPermission?(options: {mode: 'read' | 'readwrite'}): Promise<PermissionState>
}
