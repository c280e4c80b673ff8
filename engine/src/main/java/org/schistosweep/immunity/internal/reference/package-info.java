/** The immunity model a day at a time, as docs/model.md states it. This is no API. */
package org.schistosweep.immunity.internal.reference;
