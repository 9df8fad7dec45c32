/** Open ground: fields, dunes, snow drifts and marsh pools. */
package strandline.draw.art.ground;
