/** What generators share: parameters, settings and surveys of the ground. Each layer has a subpackage for its generators. */
package strandline.generate;
