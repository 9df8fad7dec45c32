"use strict";

/** Unpacks a sheet's marks, and paints any square of them afresh, so that lines are sharp at every zoom. */
class Linework {
  constructor(sheet) {
    this.sheet = sheet;
    this.marks = [];
    const loading = [];
    const picture = source => {
      const image = new Image();
      loading.push(new Promise(done => { image.onload = image.onerror = done; }));
      image.src = source;
      return image;
    };
    const washes = sheet.washes.map(([clip, [x, y, width, height], source]) =>
      ({image: picture(source), clip, left: x, top: y, right: x + width, bottom: y + height}));
    this.unpack(sheet.paints.map(([paint]) => paint.startsWith("data:") ? picture(paint) : null));
    // A layer's wash lies under its lines, and the sort keeps the order of the rest.
    this.marks = washes.concat(this.marks).sort((one, other) => one.clip - other.clip);
    this.ready = Promise.all(loading);
  }

  unpack(pictures) {
    const text = atob(this.sheet.marks);
    let at = 0, x = 0, y = 0, mark;
    const number = () => {
      let value = 0, scale = 1, byte;
      do {
        byte = text.charCodeAt(at++);
        value += (byte & 127) * scale;
        scale *= 128;
      } while (byte > 127);
      return value;
    };
    const step = () => {
      const value = number();
      return value % 2 ? -(value + 1) / 2 : value / 2;
    };
    const point = () => {
      const across = (x += step()) / 100, down = (y += step()) / 100;
      mark.left = Math.min(mark.left, across - mark.width);
      mark.right = Math.max(mark.right, across + mark.width);
      mark.top = Math.min(mark.top, down - mark.width);
      mark.bottom = Math.max(mark.bottom, down + mark.width);
      return [across, down];
    };
    while (at < text.length) {
      const kind = number(), paint = number();
      const [colour, width] = this.sheet.paints[paint];
      mark = {colour, width, clip: number(), left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity};
      this.marks.push(mark);
      if (kind === 2) {
        mark.image = pictures[paint];
        point();
        point();
        continue;
      }
      const path = mark.path = new Path2D();
      for (let segment = number(); segment !== 5; segment = number()) {
        if (segment === 0) path.moveTo(...point());
        else if (segment === 1) path.lineTo(...point());
        else if (segment === 2) path.quadraticCurveTo(...point(), ...point());
        else if (segment === 3) path.bezierCurveTo(...point(), ...point(), ...point());
        else path.closePath();
      }
    }
  }

  /** Fills a canvas with the square of the sheet that has this corner and side, in millimetres. */
  paint(canvas, left, top, side) {
    const pen = canvas.getContext("2d");
    pen.scale(canvas.width / side, canvas.width / side);
    pen.translate(-left, -top);
    pen.lineCap = pen.lineJoin = "round";
    pen.save();
    let clip = -1;
    for (const mark of this.marks) {
      if (mark.right < left || mark.left > left + side || mark.bottom < top || mark.top > top + side) continue;
      if (mark.clip !== clip) {
        clip = mark.clip;
        pen.restore();
        pen.save();
        pen.beginPath();
        pen.rect(...this.sheet.clips[clip]);
        pen.clip();
      }
      if (mark.image) {
        pen.drawImage(mark.image, mark.left, mark.top, mark.right - mark.left, mark.bottom - mark.top);
      } else if (mark.width) {
        pen.strokeStyle = mark.colour;
        pen.lineWidth = mark.width;
        pen.stroke(mark.path);
      } else {
        pen.fillStyle = mark.colour;
        pen.fill(mark.path);
      }
    }
  }
}
