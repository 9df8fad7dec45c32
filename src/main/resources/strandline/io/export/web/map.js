"use strict";

(() => {
  const TILE = 512, REACH_PX = 26, MOST_LISTED = 300, ACCENT = "#8d2c1c";
  const part = id => document.getElementById(id);
  const data = JSON.parse(part("data").textContent);
  const byId = new Map(data.sheets.map(each => [each.id, each]));
  const spot = (x, y) => L.latLng(-y, x);
  const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const title = place => place.name || place.kind;

  const map = L.map("map", {crs: L.CRS.Simple, minZoom: -4, maxZoom: 7, zoomSnap: 0.25, zoomControl: false, attributionControl: false});
  L.control.zoom({position: "bottomright"}).addTo(map);
  const shown = L.layerGroup().addTo(map);
  const ring = L.circleMarker([0, 0], {radius: 18, color: ACCENT, weight: 3, fill: false, interactive: false});
  const tape = L.polyline([], {color: ACCENT, weight: 3, dashArray: "7 7", interactive: false}).addTo(map);
  const pins = L.layerGroup().addTo(map);
  let sheet, measuring = false;

  /** The mapmaker's words only ever become text nodes. */
  function element(tag, text, action) {
    const made = document.createElement(tag);
    made.textContent = text;
    if (action) made.addEventListener("click", action);
    return made;
  }

  function tiles(own, bounds) {
    const linework = new Linework(own);
    const Layer = L.GridLayer.extend({
      createTile(tile, done) {
        const canvas = document.createElement("canvas");
        const side = TILE / 2 ** tile.z;
        // Between whole zooms a tile is stretched, so it has pixels to spare.
        canvas.width = canvas.height = TILE * Math.min(2, 1.5 * window.devicePixelRatio);
        linework.ready.then(() => setTimeout(() => {
          if (canvas.isConnected) linework.paint(canvas, tile.x * side, tile.y * side, side);
          done(null, canvas);
        }));
        return canvas;
      }
    });
    return new Layer({tileSize: TILE, minZoom: -4, maxZoom: 8, bounds, keepBuffer: 1, updateWhenZooming: false});
  }

  function turnTo(next) {
    if (next === sheet) return;
    sheet = next;
    const bounds = L.latLngBounds(spot(0, 0), spot(sheet.width, sheet.height));
    shown.clearLayers();
    map.setMaxBounds(null).setMinZoom(-4).fitBounds(bounds, {animate: false});
    map.setMinZoom(map.getZoom() - 0.5).setMaxBounds(bounds.pad(1));
    shown.addLayer(tiles(sheet, bounds));
    for (const detail of data.sheets.filter(each => each.parent === sheet.id)) {
      const [x, y, width, height] = detail.outline;
      shown.addLayer(L.rectangle([spot(x, y), spot(x + width, y + height)], {color: ACCENT, weight: 2, fill: false, interactive: false}));
      const link = L.tooltip({permanent: true, interactive: true, direction: "top", className: "sheet"})
        .setLatLng(spot(x + width / 2, y)).setContent(element("span", detail.name + " ›"));
      shown.addLayer(link);
      L.DomEvent.on(link.getElement(), "click", event => {
        L.DomEvent.stop(event);
        visit(detail);
      });
    }
    const parent = byId.get(sheet.parent);
    part("up").hidden = !parent;
    part("up").textContent = parent ? "‹ " + parent.name : "";
    closeCard();
    measure(false);
  }

  /** The address names the sheet, so the browser's Back button leads back. */
  function visit(next) {
    turnTo(next);
    location.hash = encodeURIComponent(next.id);
  }

  function closeCard() {
    part("card").hidden = true;
    ring.remove();
  }

  function openCard(place) {
    measure(false);
    part("name").textContent = title(place);
    for (const key of ["kind", "told", "notes"]) part(key).textContent = place[key];
    part("links").replaceChildren(...data.sheets.filter(each => each !== sheet).flatMap(each => each.places
      .filter(same => same.id === place.id).map(same => element("button", "On " + each.name, () => goTo(each, same)))));
    part("card").hidden = false;
    ring.setLatLng(spot(place.x, place.y)).addTo(map);
  }

  function goTo(own, place) {
    visit(own);
    part("list").hidden = true;
    document.activeElement.blur();
    map.setView(spot(place.x, place.y), Math.max(map.getZoom(), 2.5), {animate: false});
    openCard(place);
  }

  /** Each name once, from the sheet in view if it is there. */
  function list() {
    const wanted = plain(part("search").value.trim()), found = new Map();
    for (const own of [sheet, ...data.sheets]) {
      for (const place of own.places) {
        if (place.name && !found.has(place.id) && plain(place.name + " " + place.kind).includes(wanted)) found.set(place.id, [own, place]);
      }
    }
    const rank = ([own, place]) => (wanted && !plain(place.name).startsWith(wanted)) * 4 + (own !== sheet) * 2 + !place.place;
    const rows = [...found.values()].sort((one, other) => rank(one) - rank(other) || one[1].name.localeCompare(other[1].name));
    part("list").replaceChildren(...rows.slice(0, MOST_LISTED).map(([own, place]) => {
      const row = element("li", ""), button = element("button", place.name + " ", () => goTo(own, place));
      button.append(element("small", place.kind + (own === sheet ? "" : ", on " + own.name)));
      row.append(button);
      return row;
    }));
    if (!rows.length) part("list").append(Object.assign(element("li", "No name matches."), {className: "none"}));
    part("list").hidden = false;
  }

  function measure(on) {
    measuring = on;
    tape.setLatLngs([]);
    pins.clearLayers();
    part("ruler").setAttribute("aria-pressed", on);
    part("map").classList.toggle("measuring", on);
    part("measure").hidden = !on;
    part("measure").textContent = "Tap each point of the way.";
    if (on) closeCard();
  }

  function extend(at) {
    const points = tape.addLatLng(at).getLatLngs();
    pins.addLayer(L.circleMarker(at, {radius: 4, color: ACCENT, fillOpacity: 1, interactive: false}));
    const distance = sheet.distancePerMm * points.reduce((sum, point, i) => sum + (i && map.distance(points[i - 1], point)), 0);
    if (points.length > 1) part("measure").textContent = Number(distance.toPrecision(3)) + " " + sheet.distanceUnit;
  }

  map.on("click", event => {
    part("list").hidden = true;
    if (measuring) return extend(event.latlng);
    const gap = place => map.latLngToContainerPoint(spot(place.x, place.y)).distanceTo(event.containerPoint);
    const near = sheet.places.filter(place => gap(place) < Math.max(REACH_PX, 5 * 2 ** map.getZoom()));
    if (near.length) openCard(near.reduce((one, other) => gap(other) < gap(one) ? other : one));
    else closeCard();
  });
  part("search").addEventListener("input", list);
  part("search").addEventListener("focus", list);
  part("search").addEventListener("keydown", event => {
    if (event.key === "Enter") part("list").querySelector("button")?.click();
    if (event.key === "Escape") part("list").hidden = true;
  });
  part("ruler").addEventListener("click", () => {
    part("list").hidden = true;
    measure(!measuring);
  });
  part("close").addEventListener("click", closeCard);
  part("up").addEventListener("click", () => visit(byId.get(sheet.parent)));
  const addressed = () => turnTo(data.sheets.find(each => "#" + encodeURIComponent(each.id) === location.hash) || byId.get(data.first));
  window.addEventListener("hashchange", addressed);
  addressed();
})();
