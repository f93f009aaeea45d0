/** A press that moves less far than this, in pixels, is a click or a tap. */
const SHORTEST_DRAG = 6

/** Holds where a drag began and where it is now, in pixels from the window's left edge. */
export type Stretch = [from: number, to: number]

export interface DragListener {
  /** This is called on each move, and with undefined once the drag is over. */
  onMove: (stretch: Stretch | undefined) => void
  onDrop: (stretch: Stretch) => void
  onClick: (event: PointerEvent) => void
}

/** Reports horizontal drags of a mouse, finger or pen, even after the pointer has left the area. */
export function followDrags(area: HTMLElement, { onMove, onDrop, onClick }: DragListener): void {
  let press: PointerEvent | undefined
  const stretchTo = ({ clientX }: PointerEvent): Stretch | undefined =>
    press && Math.abs(clientX - press.clientX) >= SHORTEST_DRAG
      ? [press.clientX, clientX]
      : undefined
  const end = (): void => {
    press = undefined
    onMove(undefined)
  }
  area.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return
    press = event
    area.setPointerCapture(event.pointerId)
  })
  area.addEventListener('pointermove', (event) => {
    if (event.pointerId === press?.pointerId) onMove(stretchTo(event))
  })
  area.addEventListener('pointerup', (event) => {
    if (event.pointerId !== press?.pointerId) return
    const stretch = stretchTo(event)
    end()
    if (stretch) onDrop(stretch)
    else onClick(event)
  })
  // The browser cancels a touch that it takes for scrolling.
  area.addEventListener('pointercancel', end)
}
