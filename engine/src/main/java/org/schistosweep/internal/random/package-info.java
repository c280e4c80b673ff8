/** Random streams, and the samplers that draw from them. This is no API. */
package org.schistosweep.internal.random;
