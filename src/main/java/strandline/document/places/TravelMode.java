package strandline.document.places;

/** The ways of travelling. */
public enum TravelMode {
    FOOT,
    HORSE,
    CART,
    SHIP
}
