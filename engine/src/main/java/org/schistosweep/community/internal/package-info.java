/** What the community model's two engines have in common. This is no API. */
package org.schistosweep.community.internal;
