/** The immunity model's report, and the steps of its verdicts that are not SQL. */
package org.schistosweep.models.immunity;
