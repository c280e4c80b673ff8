/** What a command says on standard error, and the log that it keeps off the terminal. */
package org.schistosweep.console;
