/** Grooming policies: what a search pays for a channel, a transceiver and a ride on a lit lightpath. */
package dev.fiberlab.path.internal.core.pricing;
