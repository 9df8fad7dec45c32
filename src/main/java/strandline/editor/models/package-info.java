/** The side panels' view models. They hold no controls, so they are tested without a window. */
package strandline.editor.models;
