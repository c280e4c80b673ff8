/**
 * The command {@code fit}: it reads a survey and priors, has Spark simulate what the engine's
 * sampler asks for, and stores the tables. This is no API.
 */
package org.schistosweep.fit;
