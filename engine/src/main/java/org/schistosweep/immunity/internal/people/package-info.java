/** The choice of engine, and a survey's people for callers inside the engine. This is no API. */
package org.schistosweep.immunity.internal.people;
