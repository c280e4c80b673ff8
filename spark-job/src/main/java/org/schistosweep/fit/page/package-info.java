/** A fit's answer and report, which are made from its stored tables alone. This is no API. */
package org.schistosweep.fit.page;
