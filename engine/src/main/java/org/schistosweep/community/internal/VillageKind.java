package org.schistosweep.community.internal;

import java.util.List;
import java.util.function.Function;

/**
 * What all villages of one kind are made from.
 *
 * @param engine takes the first holders of the places, who come oldest first and are yet to be born
 */
public record VillageKind(
    int people,
    VillageBiology biology,
    Demography demography,
    Function<List<Resident>, Villagers> engine) {}
