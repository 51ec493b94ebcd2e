/** A measurer with only `measure`: every code unit is 10 wide, and every line 20 high. */
export const grid = {
  measure(text) {
    const lines = text.split('\n');
    return { width: 10 * Math.max(...lines.map((line) => line.length)), height: 20 * lines.length };
  },
};

export const textsOf = ({ lines }) => lines.map((line) => line.text);
