package strandline.document.places;

/** The ways of travelling. */
public enum Travel {
    FOOT,
    HORSE,
    CART,
    SHIP
}
