package strandline.io.importing.tables;

import java.util.List;
import java.util.Locale;

/** The roles that a table's columns can have, with the headers that people give them, likeliest first. */
public enum ColumnRole {
    NAME(
            "name burg placename settlement settlementname title place label town city location locationname site nom nombre nome naam ort ortsname"),
    TYPE("type kind placetype settlementtype group category class classification typ tipo art size"),
    X("x xmm posx xpos xcoord xcoordinate coordx mapx easting east"),
    Y("y ymm posy ypos ycoord ycoordinate coordy mapy northing north"),
    LONGITUDE("longitude lon lng long longitud länge längengrad"),
    LATITUDE("latitude lat latitud breite breitengrad"),
    NOTES(
            "notes note description desc legend comments comment remarks details info lore summary text gmnotes dmnotes refereenotes notizen beschreibung notas descripción"),
    PLAYER_NOTES("playernotes playersnotes playerdescription publicnotes handout rumours rumors"),
    SECRET(
            "secret secrets issecret hidden gmonly dmonly refereeonly private spoiler secrecy visibility geheim secreto caché"),
    /** The opposite of secret. */
    KNOWN("known public visible revealed discovered playervisible visibletoplayers");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> headers;

    ColumnRole(String headers) {
        this.headers = List.of(headers.split(" "));
    }

    public List<String> headers() {
        return headers;
    }

    /** Lower case, without units in brackets or stray marks. */
    public static String key(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[^\\p{L}\\d]", "");
    }
}
