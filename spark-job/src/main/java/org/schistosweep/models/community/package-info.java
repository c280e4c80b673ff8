/** The labels, verdicts and report of the community model. */
package org.schistosweep.models.community;
