/** What a programme does, when, and for whom. It knows no engine, and is no API. */
package org.schistosweep.community.internal.strategy;
