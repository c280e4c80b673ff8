/** What the report says of a sweep of the immunity model. */
package org.schistosweep.models.immunity;
