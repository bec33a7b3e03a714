package dev.fiberlab.path.extension;

import java.util.List;

/** A read-only view of the network as it is now. Nodes are numbered from 0, in the order of the topology file. */
public interface Network {
    /** Returns the number of nodes. */
    int nodeCount();

    /** Returns the traffic units that one wavelength carries. */
    int capacity();

    /** Returns the arcs that leave the node, whether they are up or not. */
    List<Arc> arcsFrom(int node);

    /** Returns the lightpaths that start at the node, oldest first. They are valid only until your method returns. */
    List<Lightpath> lightpathsFrom(int node);

    /** Returns how many transmitters the node has, and so how many receivers. {@link Integer#MAX_VALUE} is unlimited. */
    int transceivers(int node);

    /** Returns how many more lightpaths can start at the node. */
    int freeTransmitters(int node);

    /** Returns how many more lightpaths can end at the node. */
    int freeReceivers(int node);

    /** Returns how many wavelengths up or down the node can shift passing light: 0 for no conversion, 1,024 for full. */
    int conversionRange(int node);
}
