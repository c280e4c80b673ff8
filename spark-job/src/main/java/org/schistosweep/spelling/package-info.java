/** Names and numbers as people type them, in a config, a file of sets or a command. */
package org.schistosweep.spelling;
