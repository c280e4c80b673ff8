/** Reads the sets of {@code design.file}: which parameter each column holds, and in which unit. */
package org.schistosweep.setfile;
