package strandline.io.export;

import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.sheet.Sheet;

/** A small world in the middle of a campaign: two islands, of which the party knows the western. */
public final class Evening {
    public static final String AWKWARD = "</script><img src=x onerror=alert(1)> & [[/r 1d6]]";
    public static final Lazy<MapDocument> MAP =
            new Lazy<>(() -> Maps.script(Maps.blank(new Sheet(200, 120, 1)), """
        [{'op':'add-land','outline':[[20,30],[90,30],[90,95],[20,95]],'exact':true},
         {'op':'add-land','outline':[[130,30],[180,30],[180,95],[130,95]],'exact':true},
         {'op':'regenerate','layer':'furniture','set':{'furniture.grid':'hex-pointy','furniture.cell':'20'}},
         {'op':'add-place','type':'town','at':[35,50],'name':'Aster'},
         {'op':'add-place','type':'port','at':[88,70],'name':'Brême'},
         {'op':'add-place','type':'town','at':[155,50],'name':'Farhold'},
         {'op':'add-place','type':'cave','at':[50,85],'name':'Wyrmhole','secret':true},
         {'op':'add-road','path':[[35,50],[88,70]],'exact':true},
         {'op':'add-river','path':[[150,75],[165,85],[181,88]],'exact':true},
         {'op':'rename','id':'river-1','name':'Unseen Water'},
         {'op':'lasso-cover','kind':'conifer','outline':[[55,32],[88,32],[88,55],[55,48]],'exact':true},
         {'op':'describe','id':'place-1','notes':'The mayor lies','playerNotes':'%s'},
         {'op':'describe','id':'place-3','playerNotes':'Fine cheeses'},
         {'op':'explore','path':[[40,60],[70,60]],'radius':45}]""".formatted(AWKWARD)));

    private Evening() {}
}
