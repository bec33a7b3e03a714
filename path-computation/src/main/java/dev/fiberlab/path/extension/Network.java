package dev.fiberlab.path.extension;

import java.util.List;

/** A read-only view of the network as it is now. Nodes are numbered from 0, in the order of the topology file. */
public interface Network {
    int nodeCount();

    /** The traffic units in one wavelength. */
    int capacity();

    /** Whether they are up or not. */
    List<Arc> arcsFrom(int node);

    /** Oldest first. They are valid only during the call in which they were fetched. */
    List<Lightpath> lightpathsFrom(int node);

    /** The node's transmitters, and also its receivers. {@link Integer#MAX_VALUE} stands for unlimited. */
    int transceivers(int node);

    int freeTransmitters(int node);

    int freeReceivers(int node);

    /** How many wavelengths up or down the node can shift passing light: 0 for no conversion, 1,024 for full. */
    int conversionRange(int node);
}
