package strandline.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class UnitsTest {
    @Test
    void distancesHeightsAndAreasAreInOneSystem() {
        assertEquals("84 miles", Units.MILES.distance(135.2));
        assertEquals("1 mile", Units.MILES.distance(1.61));
        assertEquals("328 yards", Units.MILES.distance(0.3));
        assertEquals("28 leagues", Units.LEAGUES.distance(135.2));
        assertEquals("1,250 km", Units.KILOMETRES.distance(1250.2));
        assertEquals("300 m", Units.KILOMETRES.distance(0.3));
        assertEquals("5,249 ft", Units.MILES.height(1600));
        assertEquals("1,600 m", Units.KILOMETRES.height(1600));
        assertEquals("3,860 square miles", Units.MILES.area(10_000));
        assertEquals(Units.MILES, Units.named("days"));
    }
}
