/** The report of the senescence model. */
package org.schistosweep.models.senescence;
