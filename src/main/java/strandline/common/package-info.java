/** Small helpers that know nothing of maps: threads, limits and numbers. */
package strandline.common;
