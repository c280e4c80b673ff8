/** What the two engines have in common: who is seen when, and where readings go. This is no API. */
package org.schistosweep.immunity.internal;
