package org.schistosweep.community.internal;

import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.ParameterSet;

/**
 * All that an engine needs to follow one person.
 *
 * @param longestLife the most days that anyone lives
 */
public record VillageBiology(
    ParameterSet host, ContactByAge contact, Laying laying, int longestLife) {}
