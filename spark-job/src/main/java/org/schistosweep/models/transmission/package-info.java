/** The report of the transmission model. */
package org.schistosweep.models.transmission;
