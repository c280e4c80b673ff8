/**
 * A village of people who acquire immunity, infect their own water and are treated in rounds. See
 * docs/community.md.
 */
package org.schistosweep.community;
