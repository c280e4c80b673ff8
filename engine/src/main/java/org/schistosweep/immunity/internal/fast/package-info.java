/**
 * The immunity model without its daily work; start at {@code FastEngine}. Its classes share
 * buffers, so they are one package. This is no API.
 */
package org.schistosweep.immunity.internal.fast;
