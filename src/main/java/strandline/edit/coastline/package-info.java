/** Turns gestures into claims on land and water, and replays them on any coast. */
package strandline.edit.coastline;
