declare module 'cairo' {
  export namespace Cairo {
    enum Format {
      RGB16_565 = 4,
    }
  }
}
