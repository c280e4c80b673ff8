/** Estimates a sweep's time and disk by running small samples of it, without Spark. */
package org.schistosweep.job.plan;
