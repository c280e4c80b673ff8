/** Helps a model fill its tables. This is no API. */
package org.schistosweep.internal.table;
