package strandline.io.export;

/** What a format can do. The dialog shows the controls for these, and the command line's help names the formats that have them. */
public enum ExportCapability {
    /** It holds a picture of the map, so layers and the grid's lines can be left out. */
    DRAWING,
    /** The picture can be larger or smaller than the sheet. */
    ENLARGE,
    /** Its size is chosen in pixels. */
    PIXELS,
    /** Its pixels are always counted by the grid's cells. */
    WHOLE_CELLS,
    /** It has pages: a poster's or one fitted to a paper, with bleed, and a gazetteer after them. */
    PAGES,
    /** It can bind all sheets as an atlas. */
    ATLAS,
    /** It can be prepared for a print shop, through a colour profile. */
    PRESS,
    /** It can hold a key to the grid's cells. */
    HEX_KEY,
    /** It can hold the days of travel between the chief towns. */
    TRAVEL_DAYS,
    /** It can hold real text instead of outlines. */
    EDITABLE_TEXT,
    /** It can lower its quality to stay within a number of bytes. */
    MAX_SIZE,
    /** It can hold heights instead of the picture. */
    HEIGHTMAP,
    /** Its coordinates can be millimetres on the sheet instead of longitude and latitude. */
    SHEET_COORDINATES
}
