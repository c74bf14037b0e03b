// pg-gettext/editor: the editor, to mount in an application that has its own login.
export { createEditor, createEditorListener } from './mount.js';
export type { EditorSession, MountOptions } from './mount.js';
