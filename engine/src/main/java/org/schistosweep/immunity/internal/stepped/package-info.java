/** The immunity model's survey, on the stepped engine's crowd. This is no API. */
package org.schistosweep.immunity.internal.stepped;
