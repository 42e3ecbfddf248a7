// Boots a .uf2 on rp2040js, and prints what it saw as JSON. NODE_PATH has to lead to that package.
// node rp2040.js <file> <crystal in hertz> <milliseconds> <starts>
const { readFileSync } = require('node:fs');
const { GPIOPinState, Simulator } = require('rp2040js');

const FLASH = 0x10000000;
const SECOND_STAGE = 0x20041f00;
const RESETS = 0x4000c000;
const CLK_SYS_CTRL = 0x4000803c;
const PLL_SYS_RESET = 1 << 12;
const RESET_BITS = { 0x40014: 5, 0x4001c: 8, 0x40028: 12, 0x4002c: 13, 0x40034: 22, 0x40054: 21 };

const [file, crystal, milliseconds, starts] = process.argv.slice(2);
const { rp2040: chip, clock } = new Simulator();
const { core } = chip;
const seen = { lines: [], edges: [], interrupts: [], written: {}, faults: [] };
const now = () => clock.nanos / 1e6;

function expect(condition, what) {
  if (!condition) throw new Error(`${file}: wrong ${what}`);
}

// As strict as the boot ROM, which erases sectors by the blocks' numbers.
function load(uf2) {
  expect(uf2.length > 0 && uf2.length % 512 === 0, 'length');
  const count = uf2.length / 512;
  for (let number = 0; number < count; number++) {
    const block = uf2.subarray(512 * number, 512 * (number + 1));
    const header = [0x0a324655, 0x9e5d5157, 0x2000, FLASH + 256 * number, 256, number, count, 0xe48bff56];
    header.forEach((word, index) => expect(block.readUInt32LE(4 * index) === word, `word ${index} of block ${number}`));
    expect(block.readUInt32LE(508) === 0x0ab16f30, `end of block ${number}`);
    chip.flash.set(block.subarray(32, 32 + 256), 256 * number);
  }
}

// The remainder of a long division of polynomials, with the first 32 bits inverted.
function checksum(bytes) {
  const bits = BigInt(8 * bytes.length);
  let rest = (BigInt(`0x${Buffer.from(bytes).toString('hex')}`) << 32n) ^ (0xffffffffn << bits);
  for (let bit = bits - 1n; bit >= 0n; bit--) {
    if (rest >> (bit + 32n)) rest ^= 0x104c11db7n << bit;
  }
  return Number(rest);
}

// rp2040js has no boot ROM. A second start leaves the peripherals as they are, as a debugger's does.
function start() {
  expect(checksum(chip.flash.subarray(0, 252)) === chip.readUint32(FLASH + 252), 'checksum');
  chip.sram.fill(0xa5);
  chip.sram.set(chip.flash.subarray(0, 256), SECOND_STAGE - 0x20000000);
  chip.ppb.reset();
  Object.assign(core, { PC: SECOND_STAGE, LR: 0, PM: false, waiting: false, enabledInterrupts: 0 });
}

// The package's own loop takes every cycle for 8 ns, and does not let SysTick end a sleep.
function run(until) {
  while (now() < until) {
    if (!core.waiting) {
      clock.tick((core.executeInstruction() * 1e9) / chip.clkSys);
    } else if (core.checkForInterrupts()) {
      core.waiting = false;
    } else {
      const left = (until - now()) * 1e6 + 1;
      clock.tick(clock.nextAlarm ? Math.min(clock.nanosToNextAlarm, left) : left);
    }
  }
}

// Silicon minds these, and rp2040js does not.
function check(address) {
  const bit = RESET_BITS[(address >>> 14) << 2];
  if (bit !== undefined && (chip.readUint32(RESETS) >>> bit) & 1) {
    seen.faults.push(`0x${address.toString(16)} is written while in reset`);
  }
  if (chip.readUint32(RESETS) & PLL_SYS_RESET && chip.readUint32(CLK_SYS_CTRL) & 1) {
    seen.faults.push('clk_sys runs from a PLL that is in reset');
  }
}

function watch() {
  const write = chip.writeUint32.bind(chip);
  chip.writeUint32 = (address, value) => {
    write(address, value);
    if (chip.findPeripheral(address)) {
      seen.written[address >>> 0] = value >>> 0;
      check(address >>> 0);
    }
  };

  const enter = core.exceptionEntry.bind(core);
  core.exceptionEntry = (number) => {
    if (number >= 16) seen.interrupts.push({ at: now(), number: number - 16 });
    enter(number);
  };

  let text = '';
  chip.uart[0].onByte = (byte) => {
    if (!chip.uart[0].enabled || chip.gpio[0].functionSelect !== 2) seen.faults.push('UART0 is off, or not on GPIO0');
    text += String.fromCharCode(byte);
    if (text.endsWith('\n')) {
      seen.lines.push({ at: now(), text });
      text = '';
    }
  };

  chip.gpio[25].addListener((state, before) => {
    const isHigh = state === GPIOPinState.High;
    if (isHigh || before === GPIOPinState.High) seen.edges.push({ at: now(), isHigh });
  });

  const complain = (_, message) => seen.faults.push(message);
  chip.logger = { debug() {}, info() {}, warn: complain, error: complain };
}

chip.xoscFreq = Number(crystal);
chip.writeUint32(RESETS, 0x01ffffff & ~(1 << 6) & ~(1 << 9));
load(readFileSync(file));
watch();
for (let count = 1; count <= Number(starts); count++) {
  start();
  run(count * Number(milliseconds));
}

const clocks = { system: chip.clocks.sysFreq, peripheral: chip.clocks.periFreq, usb: chip.pllUsb.frequency };
console.log(JSON.stringify({ ...seen, ...clocks, baud: chip.uart[0].baudDivider ? chip.uart[0].baudRate : 0 }));
