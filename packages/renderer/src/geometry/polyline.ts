/** Points in pixels, refilled in place. */
export class Polyline {
  /** Point `i` is at `points[2 * i]`, `points[2 * i + 1]`. */
  points = new Float64Array(256);
  count = 0;
  /** The last point is the first again, and the ends are joined. */
  isClosed = false;

  add(x: number, y: number): void {
    if (2 * this.count === this.points.length) this.grow();
    this.points[2 * this.count] = x;
    this.points[2 * this.count + 1] = y;
    this.count++;
  }

  /** Whether it ends where it began, as near as anyone can see. */
  get isRing(): boolean {
    const { points } = this;
    const last = 2 * this.count - 2;
    return (
      this.count > 3 && Math.abs(points[0]! - points[last]!) + Math.abs(points[1]! - points[last + 1]!) < 0.01
    );
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.points.length);
    larger.set(this.points);
    this.points = larger;
  }
}
