/** What the answers of several models share. Each model has a package of its own below. */
package org.schistosweep.models;
