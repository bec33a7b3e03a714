package dev.fiberlab.path.internal.core.search;

/** Why a request has no route. Where several causes hold, the first one here is given. */
public enum BlockCause {
    RATE_ABOVE_CAPACITY("the rate is more than one wavelength carries"),
    NO_FIBER_ROUTE("no chain of working links leads from the source to the target"),
    NO_TRANSMITTER("the source has no free transmitter, and no usable lightpath with room leaves it"),
    NO_RECEIVER("the target has no free receiver, and no usable lightpath with room reaches it"),
    /** Neither full conversion nor more transceivers would help. */
    NO_WAVELENGTH("every route that the algorithm may take crosses a link with no free wavelength"),
    /** Full conversion would not help, but more transceivers would. */
    NO_TRANSCEIVER_ON_ROUTE("every route with free wavelengths needs a transceiver at a node that has none free"),
    /** Full conversion would help. */
    WAVELENGTH_CONTINUITY(
            "the free wavelengths do not line up along any route, and no node can convert or regenerate where they change"),
    /** None of the above holds: the search dropped a path that it needed, or light would have to pass a node twice. */
    SEARCH_LIMIT(
            "no loop-free route was found among those that the algorithm considers, with its k and its rule on regeneration"),
    NO_DISJOINT_ROUTE("the links that are up hold no two routes as disjoint as the protection asks"),
    /** Of a backup for a path that is fixed. */
    NO_DISJOINT_BACKUP("every route over the links that are up shares a risk with the path in use"),
    NO_BACKUP_CAPACITY(
            "disjoint routes exist, but no backup was found with enough bandwidth, wavelengths and transceivers"),
    CANNOT_PROTECT("the routing algorithm can neither find backups nor recover at the lightpath level"),
    NO_LIGHT_TREE("no light-tree was found that splits light only at nodes that can split it");

    private final String description;

    BlockCause(String description) {
        this.description = description;
    }

    /** A lower-case phrase for users. */
    public String description() {
        return description;
    }
}
