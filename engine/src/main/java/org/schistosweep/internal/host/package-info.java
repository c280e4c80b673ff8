/**
 * One person's biology: exposure, worms' lives, antigens, antibodies and the urine test. This is no
 * API.
 */
package org.schistosweep.internal.host;
