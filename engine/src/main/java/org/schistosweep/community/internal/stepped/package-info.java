/** A village's people, on the stepped engine's crowd. This is no API. */
package org.schistosweep.community.internal.stepped;
